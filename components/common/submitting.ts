/** Hands on a form's `typed` field. The form keeps what was typed until it has been taken. */
export function submitting(take: (typed: string) => Promise<boolean>): (event: SubmitEvent) => Promise<void> {
  return async (event) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    if (await take(String(new FormData(form).get('typed')))) form.reset();
  };
}
