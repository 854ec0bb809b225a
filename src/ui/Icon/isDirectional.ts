const POINTS_SIDEWAYS = /(Arrow|Chevron|Corner|Move|Panel).*(Left|Right|First|Last)/;
const FOLLOWS_READING =
  /^(LogIn|LogOut|Undo|Redo|Reply|Forward|Send|ExternalLink|List$|ListIndent)/;

/** Whether a Lucide icon of this name points along the line of text. */
export function isDirectional(name = '') {
  return POINTS_SIDEWAYS.test(name) || FOLLOWS_READING.test(name);
}
