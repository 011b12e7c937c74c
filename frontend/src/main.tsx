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
import "./styles/accounts.css";
import "./styles/tablet.css";
import { render } from "preact";
import { LoginAgain, LoginPage } from "./accounts/Login";
import { isLoggedOut } from "./api/client";
import { language } from "./language";
import { loadMessages } from "./language/told";
import { ProjectList } from "./projects/ProjectList";
import { loadSession, user } from "./store/account";
import { projectId } from "./store/route";
import { Toasts } from "./ui/Toasts";
import { Workspace } from "./workspace/Workspace";

function App() {
  const id = projectId.value;
  if (isLoggedOut.value && !user.value) return <LoginPage />;
  return (
    <>
      {id ? <Workspace key={id} id={id} /> : <ProjectList />}
      {isLoggedOut.value && <LoginAgain />}
      <Toasts />
    </>
  );
}

const root = document.getElementById("app");
void Promise.allSettled([loadMessages(language), loadSession()]).then(() => root && render(<App />, root));
