:- encoding(utf8).
:- module(logic_tags,
          [ tag_class/2,                % ?Tag, ?Class
            symbol_bit/2,               % +TagOrClass, -Bit
            terminal_bit/2,             % +Terminal, -Bit
            trace_bit/1                 % -Bit
          ]).

/** <module> Tags and word classes as bits

What may start a rule is a set of bits, and so is what a word may be, so one
AND tells whether the rule is worth trying.
*/

%!  tag_class(?Tag, ?Class) is nondet.
%   Class is the usual universal class of a Penn Treebank Tag, both in lower case.

tag_class(Tag, Class) :-
    member(Class-Tags,
           [ noun-[nn, nns], propn-[nnp, nnps], verb-[vbz, vbd, vbp, vb, vbg, vbn], aux-[md],
             adj-[jj, jjr, jjs, afx], adv-[rb, rbr, rbs, wrb], det-[dt, pdt, wdt],
             pron-[prp, 'prp$', wp, 'wp$', ex], adp-[in, rp], part-[to, pos], num-[cd],
             cconj-[cc], intj-[uh], sym-[sym, $], x-[fw, add], punct-[hyph]
           ]),
    member(Tag, Tags).

%!  symbol_bit(+TagOrClass, -Bit:integer) is semidet.
%   Fails for a name that is neither a tag nor a class.

term_expansion(symbol_bits, Clauses) :-
    setof(Symbol, Other^( tag_class(Symbol, Other) ; tag_class(Other, Symbol) ), Symbols),
    findall(symbol_bit(Symbol, Bit),
            ( nth0(Index, [sconj|Symbols], Symbol),
              Bit is 1 << Index
            ),
            Clauses).

symbol_bits.

%!  terminal_bit(+Terminal, -Bit:integer) is det.
%   Terminals share a few bits: a false match only costs a try.

terminal_bit(Terminal, Bit) :-
    term_hash(Terminal, Hash),
    Bit is 1 << (55 + Hash mod 7).

%!  trace_bit(-Bit:integer) is det.
%   The bit of a rule that may start with something extraposed.

trace_bit(0x4000000000000000).
