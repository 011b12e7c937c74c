import { t } from "../language";
import { addSeries, change } from "../store/plant";
import { Note } from "../ui/Panel";
import { type Offer, Proposal } from "./Proposal";

export function ScadaImport(offer: Offer<"scada" | "plant_model">) {
  const [{ file }, isModel] = [offer.arrival, offer.use === "plant_model"];
  const preview = (
    <Note>
      {isModel
        ? t("Under Operation, it settles the curtailment in your SCADA files without a new fit.")
        : t("It joins the files under Operation, where a model of the plant is fitted to them.")}
    </Note>
  );
  const onTaken = () => (isModel ? change({ model: file, monthly: false }) : addSeries([file]));
  return <Proposal {...{ offer, preview, onTaken }} change={() => undefined} busy={false} />;
}
