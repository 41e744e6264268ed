import type { ComponentProps, ReactNode } from 'react';

/** The API validates, so the browser does not. */
export function Form({
  onSubmit,
  ...props
}: Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit?: () => void }): ReactNode {
  return (
    <form
      noValidate
      // Should the browser ever submit it, a GET would put a password in the URL.
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        // React carries it out of a dialog, into the form that opened the dialog.
        event.stopPropagation();
        onSubmit?.();
      }}
      {...props}
    />
  );
}
