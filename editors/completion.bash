# _dspkit_complete OPTIONS: the caller's array "values" says what follows each option that takes a value: "files",
# "folders", or "words" and then those that there are. It needs nothing of the bash-completion package.
# shellcheck shell=bash disable=SC2154
_dspkit_complete() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} wanted

    # Bash makes three words of --chip=name.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    wanted=${values[${previous:--}]-}
    if [[ -z $wanted && $current == -* ]]; then
        wanted="words $1"
    fi

    # Readline knows best how to quote a file's name.
    COMPREPLY=()
    case $wanted in
    words*) mapfile -t COMPREPLY < <(compgen -W "${wanted#words}" -- "$current") ;;
    folders) compopt -o dirnames ;;
    *) compopt -o default ;;
    esac
}
