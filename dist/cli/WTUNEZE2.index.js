import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./C4EYBEYY.index.js";
import "./BQ4FVBOG.index.js";
import "./JWJ7J5GC.index.js";
import "./IRLOJ3PF.index.js";
import "./5YOBJMZC.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
