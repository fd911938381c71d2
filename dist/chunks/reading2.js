export { t as readEditable, n as startSurvey } from "./reading.js";
