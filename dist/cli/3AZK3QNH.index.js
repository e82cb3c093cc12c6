import {
  baseCommit,
  followedRef,
  versionsBetween,
  versionsInGit,
  versionsSince
} from "./M7BOXPEO.index.js";
import "./KJ3US3C3.index.js";
import "./M3VGY4LR.index.js";
import "./V4PKVQUK.index.js";
import "./XJGTKGDH.index.js";
import "./OQ56GAZO.index.js";
import "./YMRJC2RY.index.js";
import "./4F5XTGCJ.index.js";
export {
  baseCommit,
  followedRef,
  versionsBetween,
  versionsInGit,
  versionsSince
};
