package org.vsldpc.cli;

import java.util.stream.Collectors;
import org.vsldpc.codes.catalogue.Catalogue;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Completes commands, options, their choices and the catalogue's names, and leaves the rest to the shell's file
 * completion. Picocli's own script offers neither files nor names for a CODE, and stumbles on a name's colons.
 */
final class CompletionScript {
    private static final String SCRIPT = """
            # Completion for vsldpc, in bash and zsh. Load it with: source <(vsldpc completion)
            if [ -n "${ZSH_VERSION:-}" ]; then
              autoload -U +X compinit bashcompinit && compinit -i && bashcompinit
            fi

            _vsldpc() {
              # Bash splits words at colons, so take the word from the line.
              local line=${COMP_LINE:0:$COMP_POINT} commands='@COMMANDS@' options='' words=''
              local word=${line##* } command=${COMP_WORDS[1]} codes='@CODES@'
              line=${line% *}
              case $command in
            @CASES@
              esac
              if [ "$COMP_CWORD" = 1 ] || [ "$command" = help ]; then
                words=$commands options='--help --version'
              fi
              case "$command ${line##* }" in
            @CHOICES@
              esac
              case $word in -*) words=$options ;; esac
              # shellcheck disable=SC2207 # No word has a space.
              COMPREPLY=($(compgen -W "$words" -- "$word"))
              if [ -z "${ZSH_VERSION:-}" ] && [[ $word == *:* && $COMP_WORDBREAKS == *:* ]]; then
                COMPREPLY=("${COMPREPLY[@]#"${word%:*}:"}")
              fi
            }
            complete -o default -F _vsldpc vsldpc ./vsldpc
            """;

    private CompletionScript() {}

    static String of(CommandSpec root) {
        var cases = new StringBuilder();
        var choices = new StringBuilder();
        root.subcommands().forEach((name, subcommand) -> {
            CommandSpec spec = subcommand.getCommandSpec();
            boolean takesCode = spec.positionalParameters().stream()
                    .anyMatch(parameter -> parameter.paramLabel().startsWith("CODE"));
            // A name is offered once it has its colon, so that a file is never crowded out.
            cases.append("    " + name + ") options='"
                    + String.join(" ", spec.optionsMap().keySet()) + "'"
                    + (takesCode ? "; [[ $word == *:* ]] && words=$codes" : "") + " ;;\n");
            for (OptionSpec option : spec.options()) {
                if (option.paramLabel().matches("[a-z0-9-]+(\\|[a-z0-9-]+)+")) {
                    choices.append("    '" + name + " " + option.longestName() + "') words='"
                            + option.paramLabel().replace('|', ' ') + "' ;;\n");
                }
            }
        });
        return SCRIPT.replace("@COMMANDS@", String.join(" ", root.subcommands().keySet()))
                .replace(
                        "@CODES@",
                        Catalogue.entries().stream()
                                .map(entry -> entry.code().name())
                                .collect(Collectors.joining(" ")))
                .replace("@CASES@\n", cases)
                .replace("@CHOICES@\n", choices);
    }
}
