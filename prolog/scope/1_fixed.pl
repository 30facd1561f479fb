:- encoding(utf8).
:- module(fixed_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Numbers and idioms: one thing, spelt with a coordinator */

language(en).

%!  scope(fixed_phrase, +Coordination, -Verdict) is semidet.
%   An idiom in grammar/en/expansion/fixed_phrases.txt stays whole.
%   "The pendulum swung back and forth".
scope(fixed_phrase, Coordination, fixed) :-
    link(term(phrase, First, Last)),
    spans(First-Last, Coordination),
    \+ opened_by(Coordination, both),
    \+ ( link(term(pairing, Word, _)), Word > Last, Word =< Last + 2 ).

%!  scope(open_ending, +Coordination, -Verdict) is semidet.
%   An ending in grammar/en/expansion/cues.txt is no member of its own.
%   "It takes an hour or so".
scope(open_ending, Coordination, fixed) :-
    link(term(ending, First, Last)),
    final_conjunct(Coordination, conjunct(_, Start, End)),
    First =< Start,
    Start =< Last,
    \+ ( between(Last, End, Word),
         Word > Last,
         \+ punctuation(Word)
       ).

%!  scope(range, +Coordination, -Verdict) is semidet.
%   An amount with "or less" or "and over" is a range.
%   "It suits children aged five and over".
scope(range, Coordination, fixed) :-
    link(term(range, Word, Word)),
    Coordination = coordination([conjunct(_, _, Last), conjunct(_, Word, Word)], _, _),
    From is max(1, Last - 3),
    between(From, Last, Amount),
    class(Amount, 'NUM'),
    !.

%!  scope(other_connective, +Coordination, -Verdict) is semidet.
%   Only the coordinators that add or offer a conjunct are split.
%   "We walked rather than drove".
scope(other_connective, coordination(_, Coordinators, _), fixed) :-
    member(First-Last, Coordinators),
    form(First, Form),
    \+ splitting_coordinator(Form, Last),
    !.

%!  scope(synonym, +Coordination, -Verdict) is semidet.
%   "Or" in brackets gives another name for the same thing.
%   "The effective date (or start date) is in May".
scope(synonym, coordination([_, _], [Or-Or], _), fixed) :-
    form(Or, or),
    Before is Or - 1,
    form(Before, '(').

%!  scope(one_word, +Coordination, -Verdict) is semidet.
%   Conjuncts written with no space between them are one word.
%   "They sell a wash-and-wear shirt".
scope(one_word, coordination(_, [First-Last], _), fixed) :-
    (   form(First, /)
    ->  true
    ;   After is Last + 1,
        form(After, -),
        Before is First - 1,
        form(Before, -)
    ).

%!  scope(exception, +Coordination, -Verdict) is semidet.
%   After a word such as "nothing" or "all", "but" means "except".
%   "Everyone but Felix signed the letter".
scope(exception, Coordination, fixed) :-
    Coordination = coordination([conjunct(Core, _, Last), conjunct(Other, First, _)], _, _),
    joined_by(Coordination, [but]),
    \+ negator(First),
    \+ tensed_verb_of_its_own(Other),
    (   has(Last, universal)
    ;   has(Core, universal)
    ;   dependent(Core, det, Determiner),
        form_in(Determiner, [every, any, all])
    ;   lemma_in(Last, [choice, option, alternative, help])
    ),
    !.

%!  scope(repetition, +Coordination, -Verdict) is semidet.
%   A word joined to itself is intensified.
%   "The noise grew louder and louder".
scope(repetition, coordination([conjunct(Core, _, Last), conjunct(_, First, End)|_], _, _), fixed) :-
    form(Last, Form),
    form(First, Form),
    (   First == End
    ->  Last == Core
    ;   tag_in(First, ['JJR', 'RBR'])
    ).

%!  scope(number, +Coordination, -Verdict) is semidet.
%   "And" inside a number adds its parts.
%   "The hall seats two hundred and fifty people".
scope(number, Coordination, fixed) :-
    Coordination = coordination([conjunct(_, _, Last), conjunct(_, First, End)], [_], _),
    (   form_in(Last, [hundred, thousand, million, billion]),
        class(First, 'NUM'),
        \+ ( between(First, End, Word), form(Word, Form), form(Last, Form) )
    ;   form_in(First, [a, one, two, three]),
        between(1, 2, Step),
        Fraction is First + Step,
        form_in(Fraction, [half, quarter, quarters, third, thirds]),
        Previous is Last - 1,
        (   class(Last, 'NUM')
        ;   Fraction == End,
            Previous > 0,
            class_in(Previous, ['NUM', 'DET'])
        )
    ),
    conjunctive(Coordination),
    !.

%!  scope(measure, +Coordination, -Verdict) is semidet.
%   Amounts in a larger and a smaller unit make one amount.
%   "The flight took two hours and ten minutes".
scope(measure, Coordination, fixed) :-
    Coordination = coordination([conjunct(One, _, _), conjunct(Other, _, Other)|_], _, _),
    class(One, 'NOUN'),
    lemma(One, Larger),
    lemma(Other, Smaller),
    subdivision(Larger, Units),
    memberchk(Smaller, Units),
    dependent(Other, nummod, _),
    conjunctive(Coordination),
    !.

%!  scope(approximation, +Coordination, -Verdict) is semidet.
%   Two neighbouring numbers with "or" give a rough amount.
%   "We waited two or three days".
scope(approximation, Coordination, fixed) :-
    Coordination = coordination([conjunct(One, _, _), conjunct(Other, Other, Other)], _, none),
    class(Other, 'NUM'),
    disjunctive(Coordination),
    (   class(One, 'NUM')
    ->  \+ ( head(One, Label), Label < One, class_in(Label, ['NOUN', 'PROPN']) ),
        \+ ( Before is One - 1, Before > 0, class_in(Before, ['NOUN', 'PROPN']) ),
        form(One, Lower),
        form(Other, Higher),
        next_number(Lower, Higher)
    ;   form_in(Other, [two, three, '2'])
    ).

%!  scope(hendiadys, +Coordination, -Verdict) is semidet.
%   "Try and", "go and" and "nice and" lead into the next word, and say nothing alone.
%   "Try and get some sleep".
scope(hendiadys, Coordination, fixed) :-
    Coordination = coordination([conjunct(Core, _, Last), conjunct(Other, First, _)], _, none),
    First =:= Last + 2,
    (   has(Core, leads_in),
        tag_in(Core, ['VB', 'VBP']),
        (   Last == Core
        ;   form(Last, ahead)
        ),
        tag_in(First, ['VB', 'VBP'])
    ;   form(Last, ahead),
        lemma(Core, go)
    ;   form(Last, sure),
        tag(First, 'VB')
    ;   form_in(Core, [nice, good, lovely]),
        Other == First,
        has(Other, comfort),
        \+ relation(Core, amod)
    ),
    joined_by(Coordination, [and]),
    !.

splitting_coordinator(as, Last) :-
    !,
    form(Last, as).
splitting_coordinator(Form, _) :-
    memberchk(Form, [and, or, but, nor, &, 'and/or', yet, plus, +, /, ',', ;, not, then, so,
                     n, '\'n', '\'n\'', 'n\'', also, neither]).

tensed_verb_of_its_own(Core) :-
    (   finite(Core)
    ;   own_element(Core, auxiliary, _)
    ;   own_element(Core, subject, _)
    ),
    !.

subdivision(year,     [month, week, day]).
subdivision(month,    [week, day]).
subdivision(week,     [day]).
subdivision(day,      [hour, night]).
subdivision(hour,     [minute, second]).
subdivision(minute,   [second]).
subdivision(mile,     [yard]).
subdivision(foot,     [inch]).
subdivision(metre,    [centimetre]).
subdivision(meter,    [centimeter]).
subdivision(stone,    [pound]).
subdivision(pound,    [ounce, penny, pence, shilling]).
subdivision(dollar,   [cent]).
subdivision(euro,     [cent]).
subdivision(degree,   [minute]).

next_number(Lower, Higher) :-
    atom_number(Lower, One),
    atom_number(Higher, Other),
    !,
    (   Other =:= One + 1,
        One < 20
    ;   memberchk(One-Other, [5-10, 10-15, 15-20, 20-30, 30-40, 40-50])
    ),
    !.
next_number(Lower, Higher) :-
    nextto(Lower, Higher, [one, two, three, four, five, six, seven, eight, nine, ten, fifteen,
                           twenty, thirty, forty, fifty, sixty]),
    !.
