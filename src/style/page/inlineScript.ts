/**
 * The script that `StyleHead` puts in the page. It never varies, so a Content-Security-Policy can
 * allow it by its hash.
 */
export const styleHeadScript: string =
  // Applies the saved overrides before the first paint.
  'try{let s=JSON.parse(localStorage.getItem("keelson.appearance"));' +
  'if(s.version===1)document.documentElement.dataset.appearance=' +
  'Object.entries(s.overrides).map(function(e){return e.join("-")}).join(" ")}catch(e){}' +
  // react-native-web adopts the first sheet with its id, which has to be the complete one.
  '(function(d){function adopt(){' +
  'var all=d.querySelector("style[data-complete]"),' +
  'early=d.querySelector("#react-native-stylesheet:not([data-complete])");' +
  'if(all&&early)early.replaceWith(all)}' +
  'adopt();d.addEventListener("readystatechange",adopt)})(document)';
