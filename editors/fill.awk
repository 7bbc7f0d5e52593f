# Copies a Vim file. A line that ends in the name of a list, such as @ti.mnemonics@, is repeated with that list's words.
#
# usage: awk -f fill.awk LISTS FILE

BEGIN { WORDS_A_LINE = 12 }

FILENAME == ARGV[1] {
    lists["@" $1 "@"] = substr($0, length($1) + 2)
    next
}

$NF !~ /^@[a-z]+\.[a-z]+@$/ {
    print
    next
}

{
    count = split(lists[$NF], words, " ")
    if (count == 0) {
        print FILENAME ":" FNR ": error: there are no words for " $NF >"/dev/stderr"
        exit 1
    }
    start = substr($0, 1, length($0) - length($NF) - 1)
    for (i = 1; i <= count; i++) {
        printf "%s %s", (i % WORDS_A_LINE == 1 ? start : ""), words[i]
        if (i % WORDS_A_LINE == 0 || i == count) {
            print ""
        }
    }
}
