import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./4YUADQD2.index.js";
import "./CDV5PDLR.index.js";
import "./IIK4EPLG.index.js";
import "./7NKXXYBT.index.js";
import "./LUBDP6F7.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
