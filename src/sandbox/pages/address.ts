import { html } from "hono/html";
import type { Address } from "../store/records";
import type { Html } from "./layout";

const SAMPLE: Omit<Address, "country"> = {
  name: "Sample Buyer",
  line1: "1 Sample Street",
  line2: "",
  city: "Sampleton",
  state: "",
  postalCode: "12345",
};

/** What the form leaves out comes from a sample address. */
export function addressFrom(form: URLSearchParams, countries: string[]): Address {
  const field = (name: keyof typeof SAMPLE): string =>
    (form.get(name) ?? SAMPLE[name]).replace(/\p{Cc}/gu, " ").trim();
  return {
    name: field("name"),
    line1: field("line1"),
    line2: field("line2"),
    city: field("city"),
    state: field("state"),
    postalCode: field("postalCode"),
    country: form.get("country") ?? countries.find((code) => code === "US") ?? countries[0] ?? "",
  };
}

export function addressProblem(address: Address, countries: string[]): string | undefined {
  if (!address.name || !address.line1 || !address.city)
    return "Enter a name, a street and a city to ship to.";
  if (Object.values(address).some((part) => part.length > 200)) return "Keep each line to 200 characters.";
  return countries.includes(address.country) ? undefined : "This order cannot be shipped to that country.";
}

export function addressFields(address: Address, countries: string[]): Html {
  const names = new Intl.DisplayNames("en", { type: "region" });
  const options = countries
    .map((code) => ({ code, name: names.of(code) ?? code }))
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(
      ({ code, name }) =>
        html`<option value="${code}" ${code === address.country && "selected"}>${name}</option>`,
    );

  const input = (name: keyof Address, label: string, required?: "required"): Html => html`
    <div>
      <label for="${name}">${label}</label>
      <input id="${name}" name="${name}" value="${address[name]}" maxlength="200" ${required} />
    </div>`;

  return html`
    <fieldset class="stack">
      <legend>Ship to</legend>
      ${input("name", "Full name", "required")}
      ${input("line1", "Street", "required")}
      ${input("line2", "Apartment or suite")}
      <div class="pair">${input("city", "City", "required")} ${input("postalCode", "Postal code")}</div>
      ${input("state", "State or region")}
      <div><label for="country">Country</label><select id="country" name="country">${options}</select></div>
    </fieldset>`;
}
