:- encoding(utf8).
:- module(mending,
          [ conjunct_edits/4,           % +Language, +Coordination, +Verdict, -Edits
            filling/3                   % +Language, +Gap, -Filling
          ]).
:- use_module(mending/adverbs).
:- use_module(mending/agreement).
:- use_module(mending/borrowing).
:- use_module(mending/ellipsis).
:- use_module(mending/negation).
:- use_module(mending/number).
:- use_module(mending/pronouns).
:- use_module(mending/surplus).
:- set_prolog_flag(optimise, true).

/** <module> Mending: what must change when a conjunct stands alone or a gap is filled

The rules in mending/ name _edits_, which Python carries out on each sentence
that has the word. These work in any language:

  - drop(Word), replace(Word, Text), before(Word, Text), after(Word, Text)
  - move(Word, Other): put Word after Other, or first if Other is 0.
  - copy(Word, Other): put a copy of Other before Word.

These need English word forms:

  - inflect(Word, Tag)
  - agree(Verb, Person): Person is `first` ("I"), `third` (singular) or `plural`.
  - negate(Auxiliary, Not), support(Verb, Not): add "not", or "do not" for a main
    verb, in place of the word Not. Not is 0 if there is no such word.
  - fuse(Verb, Do): Verb takes the tense of Do, which goes.
*/

%!  conjunct_edits(+Language, +Coordination, +Verdict, -Edits:list) is det.
%   Edits has a list of edits for each conjunct, or is empty if none has any.

conjunct_edits(en, Coordination, Verdict, Edits) :-
    findall(Conjunct-Row,
            ( mend(Coordination, Verdict, Conjunct, Edit),
              Edit =.. Row
            ),
            Found),
    Found \== [],
    !,
    Coordination = coordination(Conjuncts, _, _),
    maplist(rows_for(Found), Conjuncts, Edits).
conjunct_edits(_, _, _, []).

%   An edit with no Conjunct is for them all.
mend(Coordination, Verdict, Conjunct, Edit) :-
    (   borrowing_edit(Coordination, Conjunct, Edit)
    ;   surplus_edit(Coordination, Verdict, Conjunct, Edit)
    ;   agreement_edit(Coordination, Conjunct, Edit)
    ;   number_edit(Coordination, Conjunct, Edit)
    ;   conjunct_case_edit(Coordination, Conjunct, Edit)
    ;   adverb_edit(Coordination, Conjunct, Edit)
    ;   negation_edit(Coordination, Conjunct, Edit)
    ).

rows_for(Found, Conjunct, Rows) :-
    findall(Row, member(Conjunct-Row, Found), Rows).

%!  filling(+Language, +Gap, -Filling:list) is det.
%   Filling is `[Shown, Edits]`. Shown is 1 if the filled sentence restores the gap, else 0.

filling(_, gap(shared_subject, _, _, _), [0, []]) :-
    !.
filling(en, Gap, [1, Rows]) :-
    !,
    findall(Row, ( gap_edit(Gap, Edit), Edit =.. Row ), Rows).
filling(_, _, [1, []]).
