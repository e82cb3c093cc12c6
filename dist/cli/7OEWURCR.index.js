import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./7XSF7E7H.index.js";
import "./XGU2J2FI.index.js";
import "./QX43FV52.index.js";
import "./MQZZ6AGS.index.js";
import "./VB2Q4PTC.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
