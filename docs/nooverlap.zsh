#compdef nooverlap
# Written by `make docs`, from the program's own tables.

_nooverlap_instances() {
    local -a bundled=(${${(f)"$(${~program} list 2>/dev/null)"}/ ##/:})
    _alternative 'instances:instance:{_describe instance bundled}' 'files:file:_files'
}

_nooverlap_commands() {
    local -a known=(
        'list:list the bundled lessons and instances'
        'info:say what was read: format, counts, horizon'
        'show:print the explorer'\''s panes once'
        'lp:solve M1 of one resource: z and the grids'
        'filter:print the domains that the rules and the filter leave'
        'trace:print every deduction in order, with its reason'
        'why:say why a start is kept or removed'
        'lesson:print a lesson, and check its figures'
        'export:write .svg, .tex, .lp, .mps, .mzn or .yaml, with -o'
        'table:compute the report'\''s table, or all 32 cut sets'
        'experiment:compare rules, LP, exact and whole-instance filters'
        'bound:find the least horizon at which nothing fails'
        'solve:find a schedule of least makespan'
        'search:draw the tree of a search that filters at each node'
        'check:check your own schedule or domains, as JSON or CSV'
        'check-cut:test whether a --cut-file is valid, and what it gains'
        'check-propagator:test another program'\''s filtering on random instances'
        'hunt:find a small instance where --strong beats --weak'
        'worksheet:set exercises in which --strong beats --weak, with a key'
        'config:print the default configuration, with comments'
        'manual:print the manual, or completions for a shell'
        'help:show the help, for one command if one is named'
    )
    _describe -t commands command known
}

local -A spec_of=(
    cuts '*--cuts=[none, all, or some of 11 to 15 (default 11,12)]:LIST:(none all 11 11,12 11,12,13)'
    cut-file '*--cut-file=[add a cut in MathProg, or a bundled one by name]:FILE:{compadd cut13 no-idle sousa-wolsey; _files}'
    rules '*--rules=[none, all (Vilím'\''s five), or some rules by name]:LIST:(none all time-tabling pairwise overload detectable not-first-not-last edge-finding precedence-graph)'
    filter '*--filter=[the filter, one of\: none lp milp exact shave singleton global]:FILTER:(none lp milp exact shave singleton global)'
    passes '*--passes=[passes of the filter\: a number (default 1), or all]:N:(1 all)'
    method '*--method=[fast (default), or literal\: M1 written out]:METHOD:(fast literal)'
    horizon '*--horizon=[cap every lct; opt is the least makespan]:TIME:(opt)'
    fix '*--fix=[fix a start; may be repeated]:TASK=START: '
    forbid '*--forbid=[forbid a start, or a range as in A=5..9; may be repeated]:TASK=START: '
    resource '*--resource=[the resource to show (default the first)]:NAME: '
    do '*--do=[run commands, separated by '\'';'\'']:COMMANDS: '
    format '*--format=[the input'\''s layout, where it is not detected]:FORMAT:(yaml orlib taillard dzn json fjs csv openshop flowshop rpq python)'
    name '*--name=[one instance of a file of many, by name or position]:NAME: '
    column '*--column=[read a column or a key as name, id, est, lst, lct, window, p, delivery, job, operation, machine, predecessors, successors or ignore; may be repeated]:HEADING=ROLE: '
    time-limit '*--time-limit=[leave undecided what takes longer]:SECONDS: '
    json '*--json[write JSON]'
    csv '*--csv[write CSV, where the result is a table]'
    integer '*--integer[make x and y integer]'
    all '*--all[all 32 cut sets]'
    output '*--output=[the file to write]:FILE:_files
*-o+[the file to write]:FILE:_files'
    pane '*--pane=[draw one pane or panel alone, such as gantt, x, y, machines, tree or search]:NAME:(gantt x y machines tree search)'
    slide '*--slide[lay the figure out for a slide, in larger type]'
    frames '*--frames[write a numbered file for each frame of the steps, of a sweep or of the search]'
    answers '*--answers=[the answer key to write]:FILE:_files'
    count '*--count=[how many exercises (default 8)]:N: '
    nodes '*--nodes=[the most nodes to search (default 1000000)]:N: '
    weak '*--weak=[the setting that keeps a start]:COMMANDS: '
    strong '*--strong=[the setting that removes it]:COMMANDS: '
    bounds '*--bounds[count only a bound that moves, and not a hole]'
    seed '*--seed=[the seed of the random instances (default 1)]:N: '
    tries '*--tries=[how many random instances to try]:N: '
    tasks '*--tasks=[the most tasks of a random instance, or a range as in 7..9; an exercise has exactly N]:N: '
    longest '*--longest=[the longest duration in a random instance]:N: '
    answer-time '*--answer-time=[how long the program may take for one line (default 5)]:SECONDS: '
    theme '*--theme=[auto, dark, light, terminal, colour-blind, mono or a file]:THEME:(auto dark light terminal colour-blind mono)'
    ascii '*--ascii[draw in ASCII]'
    config '*--config=[read this configuration file]:FILE:_files'
    cut-memory '*--cut-memory=[the most memory that translating a cut file may take]:MB: '
    help '*--help[show the help, for one command if one is named]
*-h[show the help, for one command if one is named]'
    version '*--version[show the version]'
)

local program=$words[1] command k
for ((k = 2; k < CURRENT; k++)); do
    case $words[k] in
    --cuts|--cut-file|--rules|--filter|--passes|--method|--horizon|--fix|--forbid|--resource|--do|--format|--name|--column|--time-limit|--output|-o|--pane|--answers|--count|--nodes|--weak|--strong|--seed|--tries|--tasks|--longest|--answer-time|--theme|--config|--cut-memory) ((k++)) ;;
    -?*) ;;
    *) command=$words[k]; break ;;
    esac
done

local -a names specs
case $command in
list)
    names=( json csv )
    specs=(':command:') ;;
info)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json )
    specs=(':command:' ': :_nooverlap_instances') ;;
show)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit )
    specs=(':command:' ': :_nooverlap_instances') ;;
lp)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json csv integer )
    specs=(':command:' ': :_nooverlap_instances') ;;
filter)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json csv )
    specs=(':command:' ': :_nooverlap_instances') ;;
trace)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json )
    specs=(':command:' ': :_nooverlap_instances') ;;
why)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json )
    specs=(':command:' ': :_nooverlap_instances' ': :' ': :') ;;
lesson)
    names=( format name column )
    specs=(':command:' ': :_nooverlap_instances') ;;
export)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit integer output pane slide frames )
    specs=(':command:' ': :_nooverlap_instances') ;;
table)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json csv all )
    specs=(':command:' ': :_nooverlap_instances') ;;
experiment)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json csv )
    specs=(':command:' '*: :_nooverlap_instances') ;;
bound)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json )
    specs=(':command:' ': :_nooverlap_instances') ;;
solve)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json csv )
    specs=(':command:' ': :_nooverlap_instances') ;;
search)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json nodes )
    specs=(':command:' ': :_nooverlap_instances') ;;
check)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json )
    specs=(':command:' ': :_nooverlap_instances' ': :_files') ;;
check-cut)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit json seed tries tasks longest )
    specs=(':command:' ': :_nooverlap_instances') ;;
check-propagator)
    names=( rules time-limit json seed tries tasks longest answer-time )
    specs=(':command:' '*: :_files') ;;
hunt)
    names=( time-limit json weak strong bounds seed tries )
    specs=(':command:') ;;
worksheet)
    names=( time-limit json output answers count weak strong bounds seed tries tasks longest )
    specs=(':command:') ;;
config)
    names=( )
    specs=(':command:') ;;
manual)
    names=( )
    specs=(':command:' ':kind:(man markdown bash zsh)') ;;
help)
    names=( )
    specs=(':command:' ': :_nooverlap_commands') ;;
*)
    names=( cuts cut-file rules filter passes method horizon fix forbid resource do format name column time-limit )
    specs=(': :{_nooverlap_commands; _nooverlap_instances}') ;;
esac

for k in $names theme ascii config cut-memory help version; do
    specs+=(${(f)spec_of[$k]})
done
_arguments -S : $specs
