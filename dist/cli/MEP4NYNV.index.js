import {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
} from "./D6DNGKGO.index.js";
import "./3DWLLJKY.index.js";
import "./5XW5BQBR.index.js";
import "./QGJZJH3K.index.js";
import "./BBOZ7BAP.index.js";
import "./BNZTUUHP.index.js";
export {
  comparisonSince,
  versionsBetween,
  versionsSince,
  withOldMarked
};
