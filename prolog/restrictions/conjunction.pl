:- encoding(utf8).
:- module(conjunction_restrictions, []).
:- use_module('../dangling').
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).
:- discontiguous housed/2, restriction/3.

/** <module> What may be conjoined, and by which words */

housed(like_categories, coordination).
housed(like_verb_forms, coordination).
housed(like_endings, coordination).
housed(own_mark, coordination).
housed(nothing_dangling, coordination).
housed(brackets_balance, coordination).
housed(colon_introduces, coordination).
housed(nothing_doubled, coordination).
housed(no_but_between_noun_phrases, coordination).
housed(but_of_exception, coordination).
housed(correlatives_match, coordination).
housed(remnants_licensed, coordination).
housed(coordinators_join, sentence).

%!  restriction(like_categories, weak, +Coordination) is semidet.
%   Conjuncts are of one category, unless a gap explains the difference.
%   "She sang softly and with feeling", but not "She sang a song and softly".
restriction(like_categories, weak(3), Coordination) :-
    for_each(neighbours(Coordination, Left, Right),
             alike(Coordination, Left, Right)).

%!  restriction(like_verb_forms, weak, +Coordination) is semidet.
%   Conjoined verb phrases start with the same form of verb, or both with a tensed one.
%   "She likes to swim and to row", but not "She likes to swim and rowing".
restriction(like_verb_forms, weak(2), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               opening_verb(Left, One),
               opening_verb(Right, Other)
             ),
             same_form(One, Other)).

%!  restriction(like_endings, weak, +Coordination) is semidet.
%   A conjunct stops inside a noun phrase only if the conjunct before it does.
%   "John saw a and Mary saw the red pear", but not "the trunk and [the] hatbox".
restriction(like_endings, weak(3), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               unfinished(Right)
             ),
             (   Left = conjunct(_, _, Last),
                 \+ tag_in(Last, ['NN', 'NNS', 'NNP', 'NNPS', 'PRP'])
             )).

%!  restriction(own_mark, weak, +Coordination) is semidet.
%   A conjunct that ends in a possessive or a unit's mark does not share the next one's.
%   In "the boys' and girls' teams", each conjunct has its own.
restriction(own_mark, weak(6), Coordination) :-
    for_each(( neighbours(Coordination, conjunct(_, _, Own), conjunct(_, _, Last)),
               ( tag(Own, 'POS') ; form_in(Own, ['"', '%']) ),
               Shared is Last + 1,
               form(Own, Mark)
             ),
             \+ form(Shared, Mark)).

%!  restriction(nothing_dangling, weak, +Coordination) is semidet.
%   A conjunct that stops at an article, a preposition or an auxiliary is completed after the coordination.
%   "He drove through and demolished a window": he drove through the window.
restriction(nothing_dangling, weak(18), Coordination) :-
    for_each(( neighbours(Coordination, Left, _),
               dangling(Left, Word)
             ),
             completed_after(Coordination, Word)).

%!  restriction(brackets_balance, preference, +Coordination) is semidet.
%   A conjunct does not start inside a bracket that it closes.
%   In "feed (6% fat) and water", water is not joined to fat.
restriction(brackets_balance, preference(8), coordination([Conjunct|_], _, _)) :-
    Conjunct = conjunct(_, First, Last),
    for_each(( between(First, Last, Closer),
               form(Closer, ')')
             ),
             (   between(First, Closer, Opener),
                 form(Opener, '(')
             ;   Closer - First =< 1
             )).

%!  restriction(colon_introduces, preference, +Coordination) is semidet.
%   What stands before a colon is no part of the list after it, unless the last member has one too.
%   "Symptoms: fever and cough".
restriction(colon_introduces, preference(6), coordination([First|Later], _, _)) :-
    First = conjunct(Core, _, End),
    for_each(( nominal(Core),
               between(Core, End, Colon),
               form(Colon, :)
             ),
             ( last(Later, conjunct(_, From, To)),
               between(From, To, Other),
               form(Other, :)
             )).

%!  restriction(nothing_doubled, weak, +Coordination) is semidet.
%   A conjunct does not share a subject, determiner, object or tense if it has its own.
%   In "the cat and the dog", the first "the" belongs to "cat" alone.
restriction(nothing_doubled, weak(4), Coordination) :-
    for_each(( later_core(Coordination, Core),
               \+ link(parallel(Core, _)),
               (   own_element(Core, Role, Own),
                   memberchk(Role, [subject, determiner, object, preposition, marker, auxiliary])
               ;   finite(Core),
                   Role-Own = auxiliary-Core
               ),
               shared_element(Core, Role, Shared)
             ),
             \+ doubles(Role, Own, Shared)).

%!  restriction(no_but_between_noun_phrases, strong, +Coordination) is semidet.
%   "But" needs a contrast, which two plain noun phrases do not give.
%   "Not John but Mary wore socks", but not "John but Mary wore socks".
restriction(no_but_between_noun_phrases, strong, Coordination) :-
    for_each(( Coordination = coordination([Left, Right], [But-But], none),
               form(But, but)
             ),
             \+ ( plain_noun_phrase(Left),
                  plain_noun_phrase(Right),
                  \+ negated_before(Left)
                )).

%!  restriction(but_of_exception, strong, +Coordination) is semidet.
%   Straight after "everyone", "nothing" and the like, "but" and a noun phrase make an exception.
%   "Everyone but Felix signed" joins nothing.
restriction(but_of_exception, strong, Coordination) :-
    for_each(( Coordination = coordination([Left, _], [But-But], none),
               excepts(But),
               \+ ( Left = conjunct(Core, _, _), predicate(Core) )
             ),
             ( Before is But - 1,
               punctuation(Before)
             )).

%!  restriction(correlatives_match, weak, +Coordination) is semidet.
%   "Both" goes with "and", "either" with "or", and "neither" with "nor".
%   "Either tea or coffee", but not "either tea and coffee".
restriction(correlatives_match, weak(2), Coordination) :-
    for_each(( Coordination = coordination(_, Coordinators, Opener-_),
               member(Joiner-_, Coordinators)
             ),
             ( form(Opener, First),
               form(Joiner, Second),
               correlates(First, Second)
             )).

%!  restriction(remnants_licensed, strong, +Coordination) is semidet.
%   A conjunct of loose phrases needs a zeroing pattern to say what joins them.
%   "Hugo grows leeks and Clara radishes", but not "Hugo sleeps and Clara radishes".
restriction(remnants_licensed, strong, Coordination) :-
    for_each(( later_core(Coordination, Core),
               dependent(Core, orphan, _Remnant)
             ),
             link(gap(_, Core, _, _))).

%!  restriction(coordinators_join, weak, +Sentence) is semidet.
%   A coordinator stands between two conjuncts, or opens its sentence.
%   "But nobody came", but not "Ann Bo and came".
restriction(coordinators_join, weak(0), _) :-
    for_each(( class(Word, 'CCONJ'),
               form_in(Word, [and, or, but, nor])
             ),
             ( joins(Word)
             ; opens(Word)
             ; excepts(Word)
             ; Before is Word - 1, form(Before, whether)
             )).

unfinished(conjunct(_, _, Last)) :-
    Next is Last + 1,
    (   tag_in(Last, ['DT', 'PRP$'])
    ->  class_in(Next, ['NOUN', 'PROPN', 'ADJ', 'NUM'])
    ;   negator(Last),
        class_in(Next, ['NOUN', 'PROPN', 'DET'])
    ).

later_core(coordination([_|Later], _, _), Core) :-
    member(conjunct(Core, _, _), Later).

alike(Coordination, Left, Right) :-
    category(Left, One),
    category(Right, Other),
    (   One == Other
    ;   elliptical(Right),
        \+ memberchk(Other, [clause, verb_phrase])
    ;   Coordination = coordination([First|_], _, _),
        (   kindred(One, Other, First)
        ;   kindred(Other, One, First)
        )
    ;   Right = conjunct(Not, Not, Not),
        negator(Not)
    ),
    !.

%   kindred(+Category, +Category, +FirstConjunct): unlike categories that do one job.
kindred(other, _, _).
kindred(adverb_phrase, preposition_phrase, _).
kindred(adverb_phrase, preposition, _).
kindred(determiner, Other, conjunct(Core, _, _)) :-
    memberchk(Other, [noun_phrase, adjective_phrase]),
    \+ form_in(Core, [a, an, the]).
kindred(adjective_phrase, Other, Conjunct) :-
    Other \== clause,
    modifies_or_predicates(Conjunct).
kindred(preposition_phrase, noun_phrase, Conjunct) :-
    Conjunct = conjunct(Core, _, _),
    dependent(Core, cop, _),
    \+ inner_element(Conjunct, auxiliary, _).
kindred(verb_phrase, noun_phrase, conjunct(Core, _, _)) :-
    conjoined(Core, Verb),
    tag_in(Verb, ['VBG', 'VBN']),
    \+ own_element(Verb, auxiliary, _),
    \+ own_element(Verb, subject, _).
kindred(verb_phrase, clause, conjunct(Core, _, _)) :-
    conjoined(Core, Verb),
    \+ first_element(Verb, subject, _),
    \+ first_element(Verb, expletive, _),
    \+ own_element(Verb, marker, _),
    (   tag(Verb, 'VB'),
        \+ ( own_element(Verb, auxiliary, Auxiliary), \+ form(Auxiliary, do) )
    ;   Verb == Core
    ).
kindred(noun_phrase, adjective_phrase, conjunct(Core, _, _)) :-
    conjoined(Core, Adjective),
    class(Adjective, 'ADJ'),
    (   own_element(Adjective, determiner, _)
    ;   tag(Adjective, 'JJR')
    ).

modifies_or_predicates(Conjunct) :-
    Conjunct = conjunct(Core, _, _),
    \+ finite(Core),
    \+ inner_element(Conjunct, auxiliary, _),
    (   relation(Core, Relation),
        memberchk(Relation, [amod, compound, nummod, xcomp, root, acl, advcl, appos])
    ;   own_element(Core, auxiliary, _)
    ).

%   opening_verb(+Conjunct, -Verb): Conjunct is a verb phrase that starts with Verb.
opening_verb(Conjunct, Verb) :-
    Conjunct = conjunct(Core, _, _),
    \+ inner_element(Conjunct, subject, _),
    (   inner_element(Conjunct, marker, Verb),
        tag(Verb, 'TO')
    ;   Conjunct = conjunct(_, Verb, _),
        class(Verb, 'AUX')
    ;   inner_element(Conjunct, auxiliary, Verb)
    ;   class_in(Core, ['VERB', 'AUX']),
        \+ relation(Core, amod),
        Verb = Core
    ),
    !.

same_form(One, Other) :-
    verb_form(One, Form),
    verb_form(Other, Form),
    !.

%   A tagger cannot always tell "walk" from "walk", nor "walked" from "walked".
verb_form(Verb, tensed)     :- finite(Verb).
verb_form(Verb, tensed)     :- tag(Verb, 'VB'), \+ first_element(Verb, marker, _),
                               \+ first_element(Verb, auxiliary, _).
verb_form(Verb, infinitive) :- tag(Verb, 'TO').
verb_form(Verb, bare)       :- tag_in(Verb, ['VB', 'VBP']).
verb_form(Verb, participle) :- tag_in(Verb, ['VBN', 'VBG']).
verb_form(Verb, participle) :- tag(Verb, 'VBD'), form(Verb, Form),
                               sub_atom(Form, _, _, 0, ed),
                               shared_element(Verb, auxiliary, _).

doubles(Role, Own, Shared) :-
    memberchk(Role, [subject, determiner, object]),
    % A fronted "that" or "what" is left to across_the_board.
    \+ ( Role == object, Shared < Own, tag_in(Shared, ['WP', 'WDT']) ).
doubles(preposition, Own, Shared) :-
    \+ tag(Own, 'POS'),
    \+ tag(Shared, 'POS').
doubles(marker, Own, Shared) :-
    lemma(Own, Lemma),
    lemma(Shared, Lemma).
doubles(auxiliary, Own, _) :-
    finite(Own),
    \+ tag(Own, 'VBP').

plain_noun_phrase(Conjunct) :-
    category(Conjunct, noun_phrase),
    Conjunct = conjunct(Core, First, Last),
    \+ predicate(Core),
    \+ has(Core, negative),
    \+ ( between(First, Last, Word),
         Word \== Core,
         (   \+ class_in(Word, ['DET', 'PRON', 'PROPN', 'NOUN'])
         ;   has(Word, negative)
         ;   dependent(Core, orphan, _)
         )
       ).

negated_before(conjunct(_, _, Last)) :-
    between(1, Last, Earlier),
    (   negator(Earlier)
    ;   has(Earlier, negative)
    ),
    !.

correlates(both, and).
correlates(both, &).
correlates(either, or).
correlates(whether, or).
correlates(neither, nor).
correlates(not, but).

joins(Word) :-
    coordination(coordination(_, Coordinators, _)),
    member(First-Last, Coordinators),
    Word >= First - 1,
    Word =< Last + 1,
    (   between(First, Last, Word)
    ;   Next is (Word + First) // 2,
        form(Next, /)
    ),
    !.

opens(Word) :-
    Before is Word - 1,
    (   Before =:= 0
    ;   punctuation(Before),
        \+ form(Before, ',')
    ;   class(Before, 'INTJ')
    ),
    After is Word + 1,
    word(After),
    \+ class(After, 'CCONJ'),
    !.

%   "Everyone but Felix".
excepts(Word) :-
    form(Word, but),
    From is max(1, Word - 3),
    between(From, Word, Earlier),
    form_in(Earlier, [all, any, anybody, anyone, anything, anywhere, every, everybody, everyone,
                      everything, everywhere, no, nobody, none, nothing, nowhere]),
    !.
