import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./FI5X6FTC.index.js";
import "./4M6V34OI.index.js";
import "./HOZGVKDV.index.js";
import "./3ZYZICJR.index.js";
import "./WCSV4CMW.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
