# Completion of nooverlap for bash. Written by `make docs`, from the program's own tables.

_nooverlap() {
    local word=$2 option='' operands=() k
    # bash splits a word at each '=', as in --fix=A=3.
    for ((k = 1; k < COMP_CWORD; k++)); do
        if [[ ${COMP_WORDS[k]} == = ]]; then
            option=${option:-=}
        elif [[ $option ]]; then
            option=''
        else
            case ${COMP_WORDS[k]} in
            --cuts|--cut-file|--rules|--filter|--passes|--method|--horizon|--fix|--forbid|--resource|--do|--format|--name|--column|--time-limit|--output|-o|--pane|--answers|--count|--nodes|--weak|--strong|--seed|--tries|--tasks|--longest|--answer-time|--theme|--config|--cut-memory) option=${COMP_WORDS[k]} ;;
            -?*) ;;
            *) operands+=("${COMP_WORDS[k]}") ;;
            esac
        fi
    done

    local words='' files='' instances='' commands=' list info show lp filter trace why lesson export table experiment bound solve search check check-cut check-propagator hunt worksheet config manual help'
    if [[ $option ]]; then
        case $option in
        --cuts) words='none all 11 11,12 11,12,13' ;;
        --cut-file) words='cut13 no-idle sousa-wolsey' files=1 ;;
        --rules) words='none all time-tabling pairwise overload detectable not-first-not-last edge-finding precedence-graph' ;;
        --filter) words='none lp milp exact shave singleton global' ;;
        --passes) words='1 all' ;;
        --method) words='fast literal' ;;
        --horizon) words='opt' ;;
        --format) words='yaml orlib taillard dzn json fjs csv openshop flowshop rpq python' ;;
        --output|-o) files=1 ;;
        --pane) words='gantt x y machines tree search' ;;
        --answers) files=1 ;;
        --theme) words='auto dark light terminal colour-blind mono' ;;
        --config) files=1 ;;
        esac
    elif [[ $word == -* ]]; then
        case ${operands[0]-} in
        list) words=' --json --csv' ;;
        info) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json' ;;
        show) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit' ;;
        lp) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --csv --integer' ;;
        filter) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --csv' ;;
        trace) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json' ;;
        why) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json' ;;
        lesson) words=' --format --name --column' ;;
        export) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --integer --output --pane --slide --frames' ;;
        table) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --csv --all' ;;
        experiment) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --csv' ;;
        bound) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json' ;;
        solve) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --csv' ;;
        search) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --nodes' ;;
        check) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json' ;;
        check-cut) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit --json --seed --tries --tasks --longest' ;;
        check-propagator) words=' --rules --time-limit --json --seed --tries --tasks --longest --answer-time' ;;
        hunt) words=' --time-limit --json --weak --strong --bounds --seed --tries' ;;
        worksheet) words=' --time-limit --json --output --answers --count --weak --strong --bounds --seed --tries --tasks --longest' ;;
        config) words='' ;;
        manual) words='' ;;
        help) words='' ;;
        *) words=' --cuts --cut-file --rules --filter --passes --method --horizon --fix --forbid --resource --do --format --name --column --time-limit' ;;
        esac
        words+=' --theme --ascii --config --cut-memory --help --version'
    else
        case ${operands[0]-}:${#operands[@]} in
        :0) words=$commands instances=1 ;;
        info:1) instances=1 ;;
        show:1) instances=1 ;;
        lp:1) instances=1 ;;
        filter:1) instances=1 ;;
        trace:1) instances=1 ;;
        why:1) instances=1 ;;
        lesson:1) instances=1 ;;
        export:1) instances=1 ;;
        table:1) instances=1 ;;
        experiment:*) instances=1 ;;
        bound:1) instances=1 ;;
        solve:1) instances=1 ;;
        search:1) instances=1 ;;
        check:2) files=1 ;;
        check:1) instances=1 ;;
        check-cut:1) instances=1 ;;
        check-propagator:*) files=1 ;;
        manual:1) words='man markdown bash zsh' ;;
        help:1) words=$commands ;;
        esac
    fi

    if [[ $instances ]]; then
        words+=" $("${1/#\~/$HOME}" list 2>/dev/null | cut -d' ' -f1)" files=1
    fi
    COMPREPLY=()
    while IFS= read -r k; do COMPREPLY+=("$k"); done < <(
        compgen -W "$words" -- "$word"
        [[ $files ]] && compgen -f -- "$word"
    )
    [[ $files ]] && compopt -o filenames 2>/dev/null
    return 0
}

complete -F _nooverlap nooverlap
