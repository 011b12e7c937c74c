import { useState } from "preact/hooks";
import { answer, api } from "../api/client";
import type { Token } from "../api/types";
import { moment } from "../format";
import { t } from "../language";
import { Button } from "../ui/Button";
import { Field, Form } from "../ui/Form";
import { Icon } from "../ui/Icon";
import { Note } from "../ui/Panel";
import { useList } from "../ui/useList";

export function Tokens() {
  const { items, reload, change, error } = useList(() => answer(api.GET("/api/v1/tokens")));
  const [issued, setIssued] = useState<(Token & { token: string }) | null>(null);

  async function make(name: string) {
    setIssued(await answer(api.POST("/api/v1/tokens", { body: { name } })));
    await reload();
  }
  const revoke = ({ id }: Token) =>
    change(() => answer(api.DELETE("/api/v1/tokens/{token_id}", { params: { path: { token_id: id } } })));
  return (
    <>
      <p class="help">{t("With a token, a script can do all that you can through the HTTP API.")}</p>
      <Form inline action={t("Make a token")} onSend={(text) => make(text("name"))}>
        <Field label={t("What it is for")} name="name" />
      </Form>
      <div role="status">
        {issued && items?.some(({ id }) => id === issued.id) && (
          <Note tone="good">
            {t("Copy it now. It will not be shown again.")}
            <input
              class="secret"
              type="text"
              readOnly
              aria-label={t("The new token")}
              value={issued.token}
              onFocus={(event) => event.currentTarget.select()}
            />
            {t("A script sends it in this header:")} <code>Authorization: Bearer …</code>
          </Note>
        )}
      </div>
      <Note tone="error">{error}</Note>
      <ul class="roster">
        {items?.map((token) => (
          <li key={token.id} class="row">
            <Icon name="key" />
            <div>
              <b>{token.name}</b>
              <small>{t("Made {time}", { time: moment(token.created_at) })}</small>
            </div>
            <Button label={t("Revoke {name}", { name: token.name })} onClick={() => revoke(token)}>
              {t("Revoke")}
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}
