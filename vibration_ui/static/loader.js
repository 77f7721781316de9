// Streamlit resends this file with every change, so it only fetches the real modules.
const served = (folder, file) => new URL(`component/${folder}/${file}`, document.baseURI).href;

export default function (component) {
  const main = import(served("SCRIPTS_FOLDER", "main.js"));
  main.then((module) => module.receive(component, served("PLOTLY_FOLDER", "plotly.min.js")));
  return () => main.then((module) => module.remove(component));
}
