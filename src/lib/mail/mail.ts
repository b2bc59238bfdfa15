/** Every member is plain text: the templates escape it. */
export type Mail = {
  to: string;
  subject: string;
  heading: string;
  paragraphs: string[];
  rows?: { label: string; value: string }[];
  action?: { label: string; url: string };
};
