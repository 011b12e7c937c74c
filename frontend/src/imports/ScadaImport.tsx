import { t } from "../language";
import { addSeries } from "../store/plant";
import { Note } from "../ui/Panel";
import { type Offer, Proposal } from "./Proposal";

export function ScadaImport(offer: Offer<"scada">) {
  const preview = <Note>{t("It joins the files under Operation, where a model of the plant is fitted to them.")}</Note>;
  const onTaken = () => addSeries([offer.arrival.file]);
  return <Proposal {...{ offer, preview, onTaken }} change={() => undefined} busy={false} />;
}
