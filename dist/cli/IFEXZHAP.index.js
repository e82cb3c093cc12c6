import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./33GS6B2D.index.js";
import "./3RNBSQQ6.index.js";
import "./DV5SRZUZ.index.js";
import "./2KCVAV6Q.index.js";
import "./OS3BO5IH.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
