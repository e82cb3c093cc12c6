import {
  baseCommit,
  followedRef,
  versionsBetween,
  versionsInGit,
  versionsSince
} from "./DPP54Q6J.index.js";
import "./4N7CLZ7D.index.js";
import "./ADCG2A4S.index.js";
import "./UZAR7DG6.index.js";
import "./BF37SYRS.index.js";
import "./M44DULIQ.index.js";
import "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";
export {
  baseCommit,
  followedRef,
  versionsBetween,
  versionsInGit,
  versionsSince
};
