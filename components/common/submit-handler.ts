/** A submit handler that passes on the form's `typed` field. The form is reset only if `accept` resolves to true. */
export function submitHandler(accept: (typed: string) => Promise<boolean>): (event: SubmitEvent) => Promise<void> {
  return async (event) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    if (await accept(String(new FormData(form).get('typed')))) form.reset();
  };
}
