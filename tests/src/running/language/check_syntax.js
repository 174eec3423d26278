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
// On a judge the source lies beside input.txt. Here each run has a folder of its own.
const bytes = fs.readFileSync(source, "latin1");
fs.writeFileSync(source, bytes.replace(/(?<!\.)\b__dirname\b(?!\s*=[^=])/g, "process.cwd()"), "latin1");
process.exit(require("child_process").spawnSync(process.execPath, ["--check", source], { stdio: "inherit" }).status ?? 1);
