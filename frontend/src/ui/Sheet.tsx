import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { type Column, Table } from "./Panel";

interface Props {
  title: string;
  lead: string;
  columns: Column[];
  rows: () => ComponentChildren[][];
}

/** A button for a table that is too wide for the side panel. */
export function Sheet({ title, lead, columns, rows }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon="file" onClick={() => setOpen(true)}>
        {title}
      </Button>
      {open && (
        <Dialog title={title} lead={lead} onClose={() => setOpen(false)}>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
          <div class="sheet" tabIndex={0}>
            <Table columns={columns} rows={rows()} />
          </div>
        </Dialog>
      )}
    </>
  );
}
