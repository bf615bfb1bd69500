# SPDX-License-Identifier: GPL-3.0-or-later
# Reads the rows of the shear runs, and adds rows on how far their times of merging differ.
# Only the library's upkeep is held to a limit. A row is left out unless all of its runs are there.
BEGIN { FS = " [|] " }

$1 == "shear" && $3 != 1 { merged[$4 "@" ($2 + 0)] = $5 }

function spread(quantity, method, runs, limit,    run, count, k, t, low, high, times, never, size) {
    count = split(runs, run, ";")
    for (k = 1; k <= count; k++) {
        if (!((method run[k]) in merged))
            return
        t = merged[method run[k]]
        times = times (k > 1 ? ", " : "") t
        never = never || t == "never"
        if (k == 1 || t + 0 < low)
            low = t + 0
        if (k == 1 || t + 0 > high)
            high = t + 0
    }
    size = never ? "none" : sprintf("%.2f", high - low)
    printf "upkeep | Shear: spread of the time of merging, %s | %s | %s (%s) ", quantity, method, size, times
    if (method == "auto")
        print "| | |"
    else
        print "| at most " limit " | " (!never && size + 0 <= limit ? "pass" : "**miss**") " |"
}

END {
    split("auto, library's upkeep;auto", methods, ";")
    for (m = 1; m <= 2; m++)
        spread("drift 0 and 2", methods[m], "@240;, drifting@240", 0.05)
    for (m = 1; m <= 2; m++)
        spread("dx = 0.05, 0.025 and 0.0125", methods[m], "@120;@240;@480", 0.1)
}
