import { t } from "../language";
import { dismiss, toasts } from "../store/toasts";
import { Button, IconButton } from "./Button";

export function Toasts() {
  return (
    <div class="toasts" aria-live="polite">
      {toasts.value.map((toast) => (
        <div key={toast.text} class={toast.isError ? "toast error" : "toast"}>
          <p>{toast.text}</p>
          {toast.action && (
            <Button
              onClick={() => {
                dismiss(toast);
                toast.action?.run();
              }}
            >
              {toast.action.label}
            </Button>
          )}
          <IconButton icon="close" label={t("Dismiss")} onClick={() => dismiss(toast)} />
        </div>
      ))}
    </div>
  );
}
