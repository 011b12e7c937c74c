/** Who is logged in. On a server with no accounts, nobody ever is. */
import { batch, signal } from "@preact/signals";
import { ApiError, answer, api, isLoggedOut } from "../api/client";
import type { User } from "../api/types";

const RETRY_MS = 3000;

export const user = signal<User | null>(null);
/** The server's reason, which on a new server says how to make the first account. */
export const whyLogIn = signal("");

function become(next: User | null): void {
  const before = user.peek();
  // Nothing of one user's may stay on show for the next.
  if (before && before.name !== next?.name) location.assign("/");
  else
    batch(() => {
      user.value = next;
      isLoggedOut.value = false;
    });
}

let retry: ReturnType<typeof setTimeout> | undefined;

export async function loadSession(): Promise<void> {
  clearTimeout(retry);
  try {
    become((await answer(api.GET("/api/v1/session"))).user);
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) whyLogIn.value = error.message;
    else if (!user.peek()) retry = setTimeout(loadSession, RETRY_MS);
  }
}

export async function logIn(name: string, password: string): Promise<void> {
  become((await answer(api.POST("/api/v1/session", { body: { name, password } }))).user);
}

export async function logOut(): Promise<void> {
  await answer(api.DELETE("/api/v1/session"));
  location.assign("/");
}

// Another tab may have logged in or out.
addEventListener("focus", () => (user.peek() || isLoggedOut.peek()) && loadSession());
