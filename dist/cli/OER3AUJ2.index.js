import {
  nodesOf,
  treeOf
} from "./TVHPHMXM.index.js";
import {
  kindOf,
  nameIn
} from "./ADCG2A4S.index.js";
import {
  coursesFrom,
  isCourse
} from "./UZAR7DG6.index.js";
import {
  joinPath,
  parentOf
} from "./YMRJC2RY.index.js";

// build/tsc/curriculum/tree/around.js
function foldersAround(curriculum, paths) {
  const folders = /* @__PURE__ */ new Set([""]);
  for (const path of paths)
    for (let folder = parentOf(path); !folders.has(folder); folder = parentOf(folder))
      folders.add(folder);
  const courses = [...folders].filter((folder) => folder !== "" && isCourse(curriculum.manifestAt(folder) ?? {}));
  for (const topic of new Set(courses.map(parentOf)))
    for (const name of curriculum.foldersIn(topic))
      for (const course of coursesFrom(joinPath(topic, name), curriculum.manifestAt))
        folders.add(course);
  return folders;
}
function treeAround(curriculum, paths) {
  const manifests = [...foldersAround(curriculum, paths)].flatMap((folder) => {
    const readme = curriculum.hasManifest(folder) ? curriculum.readmeIn(folder) : void 0;
    return readme !== void 0 && curriculum.isPart(readme) ? readme : [];
  });
  const files = [.../* @__PURE__ */ new Set([...paths, ...manifests])].map((source) => {
    const kind = kindOf(curriculum.files, source);
    const data = kind === "manifest" ? curriculum.manifestAt(parentOf(source)) : void 0;
    return { source, kind, title: nameIn(data), data, path: null, state: "ok", sha256: void 0 };
  });
  return treeOf(files, () => "");
}
function inLearnersOrder(curriculum, files) {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const tree = treeAround(curriculum, [...byPath.keys()]);
  return [...nodesOf(tree)].flatMap(({ source }) => byPath.get(source ?? "") ?? []);
}

export {
  treeAround,
  inLearnersOrder
};
