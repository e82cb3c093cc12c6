import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./WAA43BJ5.index.js";
import "./3ACTOCAM.index.js";
import "./IPHTHAKP.index.js";
import "./2CYKCYCN.index.js";
import "./TFQ4CXLV.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
