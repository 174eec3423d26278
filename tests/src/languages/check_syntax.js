// Tells a module from a script, which an older Node cannot, and then checks the syntax.
const fs = require("fs");
const source = process.argv[2];
const text = fs.readFileSync(source, "utf8");
let type = "commonjs";
try {
  require("vm").compileFunction(text.replace(/^\uFEFF?#!.*/, ""));
} catch {
  if (/\b(import|export|await)\b/.test(text)) type = "module";
}
fs.writeFileSync("package.json", JSON.stringify({ type }));
process.exit(require("child_process").spawnSync(process.execPath, ["--check", source], { stdio: "inherit" }).status ?? 1);
