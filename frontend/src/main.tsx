import "@fontsource-variable/inter/wght.css";
import "leaflet/dist/leaflet.css";
import "@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/projects.css";
import "./styles/workspace.css";
import "./styles/steps.css";
import "./styles/map.css";
import "./styles/imports.css";
import "./styles/workbench.css";
import "./styles/tablet.css";
import { render } from "preact";
import { language } from "./language";
import { loadMessages } from "./language/told";
import { ProjectList } from "./projects/ProjectList";
import { projectId } from "./store/route";
import { Toasts } from "./ui/Toasts";
import { Workspace } from "./workspace/Workspace";

function App() {
  const id = projectId.value;
  return (
    <>
      {id ? <Workspace key={id} id={id} /> : <ProjectList />}
      <Toasts />
    </>
  );
}

const root = document.getElementById("app");
void loadMessages(language).finally(() => root && render(<App />, root));
