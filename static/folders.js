// Turns a drop of folders into a drop of the files in them.

const ENDINGS = /\.(xml|json|csv|tsv|xls[xmb]?|ods)$/i;
/** As many levels of folders as the command searches. */
const DEEPEST = 4;

/**
 * Lists an entry's files by name, each under its path, without hidden files and a spreadsheet's lock files.
 * @param {FileSystemEntry} entry
 * @param {number} depth
 * @returns {Promise<File[]>}
 */
async function filesIn(entry, depth) {
  if (depth > 0 && (/^[.~]/.test(entry.name) || (entry.isFile ? !ENDINGS.test(entry.name) : depth > DEEPEST))) return [];
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  // A reader gives its entries in batches, and ends with an empty one.
  for (let count = -1; count < entries.length; ) {
    count = entries.length;
    entries.push(.../** @type {FileSystemEntry[]} */ (await new Promise((resolve, reject) => reader.readEntries(resolve, reject))));
  }
  entries.sort((one, other) => (one.name < other.name ? -1 : 1));
  return (await Promise.all(entries.map((own) => filesIn(own, depth + 1)))).flat();
}

export function openDroppedFolders() {
  addEventListener("drop", async (event) => {
    if (!event.isTrusted) return;
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (!entries.some((entry) => entry.isDirectory)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const [dropped, dataTransfer] = [[...(event.dataTransfer?.files ?? [])], new DataTransfer()];
    const found = await Promise.all(entries.map((entry) => filesIn(entry, 0))).then((lists) => lists.flat(), () => []);
    // A folder that is empty or cannot be read goes on as it is, so that the page says so.
    for (const file of found.length > 0 ? found : dropped) dataTransfer.items.add(file);
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, { capture: true });
}
