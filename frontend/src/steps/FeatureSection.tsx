import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { readFeatures, upload } from "../api/files";
import { counted } from "../format";
import { spotlight } from "../store/editor";
import { projectId } from "../store/route";
import { edit, openStudy } from "../store/study";
import { announce } from "../store/toasts";
import { addFeature, type FeatureKind, MAX_SUBSTATIONS, pointsOf, type Shape, shapeOf } from "../study/features";
import { Button, FileButton } from "../ui/Button";
import { TextInput } from "../ui/Input";
import { Note, Section } from "../ui/Panel";
import { useTask } from "../ui/useTask";

const GIS_FILES = ".geojson,.json,.gpkg,.kml,.kmz,.zip,.shp,.shx,.dbf,.prj,.cpg";

// Roads and power lines often come as the polygons of their corridors.
const TAKES: Record<FeatureKind, { types: RegExp; words: string }> = {
  parcel: { types: /Polygon/, words: "polygons" },
  zone: { types: /./, words: "features" },
  road: { types: /Line|Polygon/, words: "lines or polygons" },
  powerLine: { types: /./, words: "features" },
  substation: { types: /Point/, words: "points" },
  receptor: { types: /Point|Polygon/, words: "points or polygons" },
};

async function importFeatures(project: string, kind: FeatureKind, names: string[], crs?: string): Promise<void> {
  const found = (await Promise.all(names.map((name) => readFeatures(project, name, crs)))).flat();
  const usable = found
    .map(({ name, geometry }): { name: string; shape: Shape } => ({
      name: name.slice(0, 200),
      shape: shapeOf(geometry),
    }))
    .filter(({ shape }) => TAKES[kind].types.test(shape.type));
  if (!usable.length) throw new Error(`There are no ${TAKES[kind].words} in ${names.join(", ")}.`);
  const points = usable.flatMap(({ shape }) => pointsOf(shape)).length;
  if (kind === "substation" && points + (openStudy.peek()?.site.substations.length ?? 0) > MAX_SUBSTATIONS)
    throw new Error(`A study holds at most ${MAX_SUBSTATIONS} substations, and this would add ${points}.`);
  if (projectId.peek() !== project) return;
  edit((draft) => {
    for (const { name, shape } of usable) addFeature(draft, kind, shape, name);
  });
  spotlight.value = { shapes: usable.map(({ shape }) => shape), onlyIfHidden: kind !== "parcel" };
  const left = found.length - usable.length;
  const rest = left ? ` Left out ${left} of another shape.` : "";
  announce({ text: `Imported ${counted(usable.length, "feature")} from ${names.join(", ")}.${rest}` });
}

interface Props {
  project: string;
  kind: FeatureKind;
  title: string;
  tools: ComponentChildren;
  children: ComponentChildren;
}

/** A section of features that can be drawn, or imported from a GIS file. */
export function FeatureSection({ project, kind, title, tools, children }: Props) {
  const task = useTask();
  const [uploaded, setUploaded] = useState<string[]>([]);
  const [crs, setCrs] = useState("");
  const needsCrs = uploaded.length > 0 && /coordinate system|\bcrs\b/i.test(task.error ?? "");

  const onFiles = (files: File[]) =>
    task.start(async () => {
      setUploaded([]);
      const names = await upload(project, files);
      setUploaded(names);
      await importFeatures(project, kind, names);
    });
  const retry = () =>
    task.start(() => importFeatures(project, kind, uploaded, /^\d+$/.test(crs) ? `EPSG:${crs}` : crs));

  const actions = (
    <>
      {tools}
      <FileButton
        look="quiet"
        label={`Import ${title.toLowerCase()}`}
        accept={GIS_FILES}
        multiple
        busy={task.busy}
        onFiles={onFiles}
      >
        Import
      </FileButton>
    </>
  );
  return (
    <Section title={title} actions={actions}>
      <Note tone="error">{task.error}</Note>
      {needsCrs && (
        <div class="inline">
          <TextInput label="The file's coordinate system" placeholder="EPSG:25830" value={crs} onChange={setCrs} />
          <Button disabled={!crs} onClick={retry}>
            Read again
          </Button>
        </div>
      )}
      {children}
    </Section>
  );
}
