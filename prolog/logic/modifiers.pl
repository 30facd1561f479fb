:- encoding(utf8).
:- module(logic_modifiers,
          [ modifier_structure/2,       % +Tree, -Structure
            core_word/2,                % +Structure, -Word
            finite_verb/2               % +Structure, -Position
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../grammar/en/logic/heads').
:- use_module(input).

/** <module> Modifier structures: each head with the phrases that modify it

A structure is `ms(Core, Modifiers)`, and a modifier is Role-Structure. Core is
a word or a trace of the phrase tree, `conjoined(Structures, Joints, Shared)`,
or `remnants(Structures)`. The modifiers of a coordination are shared by its
conjuncts. Dependencies and logical forms are both read off this.
*/

%!  modifier_structure(+Tree, -Structure) is det.
%   Parts of a rule that have no label get their roles from heads.pl.

modifier_structure(word(Position, Tag, Class, Word, Meaning),
                   ms(word(Position, Tag, Class, Word, Meaning), [])).
modifier_structure(trace, ms(trace, [])).
modifier_structure(coordination(_, Conjuncts, Joints, Shared),
                   ms(conjoined(Structures, Joints, Shared), [])) :-
    maplist(modifier_structure, Conjuncts, Structures).
modifier_structure(remnants(Pairs), ms(remnants(Structures), [])) :-
    pairs_values(Pairs, Remnants),
    maplist(modifier_structure, Remnants, Structures).
modifier_structure(phrase(Name, Children), ms(Core, Modifiers)) :-
    maplist(child_structure, Children, Parts),
    split_at_head(Parts, Name, Before, Head, After),
    Head = ms(Core, Own),
    roles(Before, Head, before, After, Left),
    roles(After, Head, after, Before, Right),
    append([Left, Own, Right], Modifiers).

child_structure(Role-Tree, Role-Structure) :-
    modifier_structure(Tree, Structure).

split_at_head(Parts, _, Before, Head, After) :-
    append(Before, [head-Head|After], Parts),
    !.
split_at_head(Parts, _, Before, Head, After) :-
    append(Before, [none-Head|After], Parts),
    \+ memberchk(none-_, Before),
    \+ memberchk(none-_, After),
    !.
split_at_head(Parts, Name, Before, Head, After) :-
    head_order(Name, Kinds),
    member(Kind, Kinds),
    append(Before, [none-Head|After], Parts),
    kind_among(Head, Parts, Kind),
    \+ ( member(none-Later, After), yields_to(Head, Later) ),
    !.
split_at_head(Parts, _, Before, Head, After) :-
    (   append(Before, [none-Head|After], Parts)
    ->  true
    ;   Parts = [_-Head|After]
    ->  Before = []
    ;   Before-Head-After = []-ms(trace, [])-[]
    ).

%   A subject yields to what follows a copula, and a bare noun to the next noun.
yields_to(Head, Later) :-
    kind(Head, noun),
    kind(Later, Kind),
    (   Kind == copula
    ;   Kind == noun,
        Head = ms(word(_, _, noun, _, _), [])
    ).

%   "Has" with no verb beside it is the verb.
kind_among(Structure, Parts, Kind) :-
    kind(Structure, Own),
    (   Own == aux,
        \+ ( member(_-Other, Parts), kind(Other, verb) )
    ->  Kind = verb
    ;   Kind = Own
    ).

roles([], _, _, _, []).
roles([Label-Part|Parts], Head, Side, Opposite, [Role-Part|Labelled]) :-
    (   Label == none
    ->  guessed_role(Part, Parts, Head, Side, Opposite, Role)
    ;   Role = Label
    ),
    roles(Parts, Head, Side, Opposite, Labelled).

guessed_role(Part, Later, Head, Side, Opposite, Role) :-
    kind(Part, Kind),
    kind(Head, Own),
    (   (   memberchk(Own, [aux, clause])
        ;   Kind == noun,
            member(_-Next, Later),
            kind(Next, copula)
        )
    ->  HeadKind = verb
    ;   HeadKind = Own
    ),
    default_relation(HeadKind, Side, Kind, Default),
    (   Default == obj,
        member(none-Next, Later),
        kind(Next, noun)
    ->  Role = iobj
    ;   Default == nmod,
        Side == before,
        Opposite == []
    ->  Role = 'nmod:poss'
    ;   Role = Default
    ).

kind(ms(Core, Modifiers), Kind) :-
    core_kind(Core, Own),
    (   member(Marker-_, Modifiers),
        memberchk(Marker, [mark, ref])
    ->  Kind = clause
    ;   member(Role-_, Modifiers),
        (   memberchk(Role, [cop, nsubj])
        ;   Own == aux,
            Role == obj
        )
    ->  Kind = verb
    ;   memberchk(case-_, Modifiers)
    ->  Kind = pp
    ;   Kind = Own
    ).

core_kind(word(Position, Tag, Class, _, _), Kind) :-
    (   entry(Position, -1, Word, _),
        tag(Word, Tag)
    ->  lemma(Word, Lemma)
    ;   Lemma = ''
    ),
    word_kind(Tag, Class, Lemma, Kind).
core_kind(trace, noun).
core_kind(remnants(_), verb).
core_kind(conjoined([First|_], _, _), Kind) :-
    kind(First, Kind).

%!  core_word(+Structure, -Word) is semidet.
%   Word heads Structure, or its first conjunct.

core_word(ms(Core, _), Word) :-
    (   Core = word(_, _, _, _, _)
    ->  Word = Core
    ;   Core \== trace,
        arg(1, Core, [First|_]),
        core_word(First, Word)
    ).

%!  finite_verb(+Structure, -Position) is semidet.
%   The tensed verb of this clause or verb phrase is at Position.

finite_verb(Structure, Position) :-
    Structure = ms(Core, Modifiers),
    (   member(Role-Verb, Modifiers),
        memberchk(Role, [aux, cop])
    ->  finite_verb(Verb, Position)
    ;   Core = conjoined([First|_], _, _)
    ->  finite_verb(First, Position)
    ;   Core = word(Position, Tag, _, _, _),
        memberchk(Tag, [vbz, vbp, vbd, md, vb])
    ).
