const hasTarget = (row) => row.atMost !== undefined || row.atLeast !== undefined;

/** A value that is not a number is a miss. */
export function isMiss(row) {
  const { value, atLeast = -Infinity, atMost = Infinity } = row;
  return hasTarget(row) && !(Number.isFinite(value) && value >= atLeast && value <= atMost);
}

function cellsOf(row) {
  const { name, value, atLeast, atMost, unit = '×', detail = '' } = row;
  const shown = `${Number.isInteger(value) ? value : value?.toFixed(2)} ${unit}`;
  if (!hasTarget(row)) return [name, shown, '', '', detail];
  const target = atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`;
  return [name, shown, target, isMiss(row) ? 'MISS' : 'ok', detail];
}

export function table(rows) {
  const lines = [['', 'result', 'target', '', ''], ...rows.map(cellsOf)];
  const widthOf = (column) => Math.max(...lines.map((cells) => cells[column].length));
  const padded = lines.map((cells) => cells.map((cell, column) => cell.padEnd(widthOf(column))));
  return padded.map((cells) => cells.join('  ').trimEnd()).join('\n');
}
