import * as vscode from 'vscode';

interface Group {
  size: number;
  groups?: Group[];
}

interface Layout {
  /** 0 puts the top-level groups side by side; each level below alternates. */
  orientation: 0 | 1;
  groups: Group[];
}

/** For each level from the top, the row or column that holds the `wanted`th group, and the group's place in it. */
function pathTo(groups: Group[], wanted: number): { siblings: Group[]; index: number }[] {
  const leaves = (group: Group): number => group.groups?.reduce((sum, child) => sum + leaves(child), 0) ?? 1;
  for (const [index, group] of groups.entries()) {
    if (wanted < leaves(group))
      return [{ siblings: groups, index }, ...(group.groups ? pathTo(group.groups, wanted) : [])];
    wanted -= leaves(group);
  }
  return [];
}

/** VS Code does not tell the size of a character cell, so these are its usual proportions. */
export function cellSize(dimension: 'height' | 'width'): number {
  const fontSize = vscode.workspace.getConfiguration('editor').get('fontSize', 14);
  return fontSize * (dimension === 'height' ? 1.35 : 0.6);
}

export async function resizeActiveGroup(dimension: 'height' | 'width', cells: number): Promise<boolean> {
  const layout = await vscode.commands.executeCommand<Layout>('vscode.getEditorLayout');
  const path = pathTo(layout.groups, vscode.window.tabGroups.activeTabGroup.viewColumn - 1);
  const runsThatWay = (depth: number) => (layout.orientation + depth) % 2 === (dimension === 'width' ? 0 : 1);
  const level = path.findLast(({ siblings }, depth) => runsThatWay(depth) && siblings.length > 1);
  if (!level) return false;
  const { siblings, index } = level;
  const [own, neighbour] = [siblings[index], siblings[index + 1] ?? siblings[index - 1]];
  const pixels = Math.max(1 - own.size, Math.min(Math.round(cells * cellSize(dimension)), neighbour.size - 1));
  own.size += pixels;
  neighbour.size -= pixels;
  await vscode.commands.executeCommand('vscode.setEditorLayout', layout);
  return true;
}
