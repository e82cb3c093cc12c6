import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./KHJLEN3J.index.js";
import "./3PLTQ6PW.index.js";
import "./SPALEGMD.index.js";
import "./4MG2GHRW.index.js";
import "./IJOQHMQ3.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
