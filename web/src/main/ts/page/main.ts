// The live export. nbconvert has written the usual page, and this makes its code cells work.

import { readData } from "../embedded/data";
import { element } from "../embedded/dom";
import { missingFeatures } from "../engine";
import type { LiveData } from "./data";
import { Page } from "./page";
import style from "./page.css";

document.head.append(element("style", "", style));
const missing = missingFeatures();
if (missing) {
  const notice = element("div", "tenprint-notice", `${missing} The outputs below are saved ones.`);
  notice.role = "alert";
  document.body.prepend(notice);
} else {
  new Page(readData() as LiveData);
}
