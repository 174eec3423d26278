# Calls the compiler of the newest SDK directly, so there is no project, network or telemetry.
export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 DOTNET_EnableDiagnostics=0 DOTNET_CLI_TELEMETRY_OPTOUT=1
sdk=$(dotnet --list-sdks | sed -n '$s/^\([^ ]*\) \[\(.*\)\]$/\2\/\1/p')
packs=$sdk/../../packs/Microsoft.NETCore.App.Ref
printf '"-r:%s"\n' "$packs/$(ls "$packs" | sort -V | tail -n 1)"/ref/*/*.dll >references
printf 'global using global::System%s;\n' "" .Collections.Generic .IO .Linq .Net.Http .Threading .Threading.Tasks >usings.cs
# A cached build outlives its folder, so its traces must not name it. Here `,` and `=` are doubled.
folder=$(pwd -P | sed 's/[,=]/&&/g')
exec dotnet "$sdk/Roslyn/bincore/csc.dll" -nologo -noconfig "-pathmap:$folder=." @references usings.cs "$@"
