# awk -v header=LAYER/NAME -f header.awk headers.txt
# Writes a C file that compiles only if the header, on its own, still declares all that the list
# gives it, with the same types. The file links only if the library defines them.
/^\[/ { inside = $0 == "[" header "]"; next }
inside && NF { declarations[++count] = $0 }
END {
    user = "use_" header
    gsub("/", "_", user)
    print "#include \"nooverlap/" header ".h\"\n"
    print "void " user "(void (*volatile *function)(void), const void *volatile *variable) {"
    for (k = 1; k <= count; k++) {
        match(declarations[k], /[A-Za-z_0-9]+[[(]/)
        name = substr(declarations[k], RSTART, RLENGTH - 1)
        if (declarations[k] ~ /\(/)
            print "    *function = (void (*)(void))" name ";"
        else
            print "    *variable = " name ";"
    }
    print "}\n"
    # These come last, so that they cannot stand in for a declaration that the header has lost.
    for (k = 1; k <= count; k++)
        print "extern " declarations[k]
}
