:- encoding(utf8).
:- module(logic_input,
          [ use_input/1,                % +Tokens
            input_length/1,             % -Length
            spelling/2,                 % ?Position, ?Spelling
            typed/2,                    % ?Position, ?Text
            word_bits/2,                % +Position, -Bits
            entry/4,                    % +Position, +Bits, -Word, -Cost
            is_ahead/2,                 % +Position, +Bits
            terminal_cost/2,            % +Position, -Cost
            variant/2,                  % ?Position, ?Variant
            has/2,                      % +Word, ?Feature
            form/2,                     % +Word, ?Form
            lemma/2,                    % +Word, ?Lemma
            tag/2,                      % +Word, ?Tag
            class/2,                    % +Word, ?Class
            joint/3,                    % ?Position, ?Joint, ?Next
            correlative_at/3,           % ?Position, ?Kinds, ?Next
            first_word/1,               % -Position
            at_end/1,                   % +Position
            is_stop/1,                  % +Position
            cost_of/2,                  % +What, -Cost
            words_text/2                % +Positions, -Text
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../grammar/en/logic/conjunctions').
:- use_module(tags).
:- set_prolog_flag(optimise, true).

/** <module> The sentence being parsed

Positions count from 0. A _word_ is one reading of the token at a position, as
the lexicon gives it. Costs are whole numbers, in hundredths.
*/

%!  spelling(?Position, ?Spelling) is nondet.
%   A terminal matches the token in lower case, as typed, or as a number.

%!  typed(?Position, ?Text) is nondet.
%   Text is the token as it was given.

%!  variant(?Position, ?Variant) is nondet.
%   The finite verb at Position has another form, which has the position Variant.

%!  joint(?Position, ?Joint, ?Next) is nondet.
%   A conjunct may end before Position and another start at Next. Joint is
%   `joint(Kind, Position, From-To)`, where the conjunction proper is From-To,
%   or `joint(list, Position, none)` for a bare comma.

%!  correlative_at(?Position, ?Kinds, ?Next) is nondet.
%   The words from Position up to Next announce a conjunction of one of these Kinds.

%!  input_length(-Length) is det.
%   The sentence has Length tokens.

%!  has(+Word, ?Feature) is nondet.
%   The lexicon gives Word this Feature.

:- thread_local
    spelling/2,
    typed/2,
    variant/2,
    joint/3,
    correlative_at/3,
    input_length/1,
    has/2,
    bits/2,
    reading/4,
    described/5.

%!  use_input(+Tokens:list) is det.
%   Make Tokens the current sentence. A token is a plain word, for a grammar
%   with its own terminals; `Word/Tag` or `Word/Tag/Features`; or
%   `token(Word, Entries, Variants)`, with each entry an
%   `entry(Tag, Class, Lemma, Features, Cost)` and each variant a token.

use_input(Tokens) :-
    must_be(list, Tokens),
    maplist(retractall,
            [ spelling(_, _), typed(_, _), variant(_, _), joint(_, _, _), correlative_at(_, _, _),
              input_length(_), has(_, _), bits(_, _), reading(_, _, _, _),
              described(_, _, _, _, _)
            ]),
    length(Tokens, Length),
    assertz(input_length(Length)),
    forall(nth0(Position, Tokens, Token), add_token(Token, Position)),
    forall(( between(1, Length, Position), find_joint(Position, Joint, Next) ),
           assertz(joint(Position, Joint, Next))),
    forall(( correlative(Words, Kinds),
             spelled(Words, Position, Next),
             once(( joint(Later, joint(Kind, _, _), _), Later > Next, memberchk(Kind, Kinds) ))
           ),
           assertz(correlative_at(Position, Kinds, Next))).

add_token(token(Text, Entries, Variants), Position) :-
    !,
    downcase_atom(Text, Form),
    assertz(typed(Position, Text)),
    findall(Number, ( atom_codes(Form, Codes), Codes = [_|_], maplist(digit, Codes),
                      number_codes(Number, Codes) ), Numbers),
    list_to_set([Form, Text|Numbers], Spellings),
    forall(member(Spelling, Spellings), assertz(spelling(Position, Spelling))),
    forall(nth0(Index, Entries, Entry), add_entry(Entry, Index, Form, Position)),
    findall(Bit, ( member(Spelling, Spellings), terminal_bit(Spelling, Bit)
                 ; reading(Position, Bit, _, _)
                 ), Bits),
    foldl(add_bits, Bits, 0, All),
    assertz(bits(Position, All)),
    forall(nth1(Index, Variants, Token),
           ( Variant is -(Position * 8 + Index),
             assertz(variant(Position, Variant)),
             add_token(Token, Variant)
           )).
add_token(Text/Tag/Features, Position) :-
    !,
    downcase_atom(Text, Lemma),
    (   tag_class(Tag, Class)
    ->  add_token(token(Text, [entry(Tag, Class, Lemma, Features, 0)], []), Position)
    ;   domain_error(penn_tag, Tag)
    ).
add_token(Text/Tag, Position) :-
    !,
    add_token(Text/Tag/[], Position).
add_token(Text, Position) :-
    must_be(atomic, Text),
    add_token(token(Text, [], []), Position).

digit(Code) :-
    between(0'0, 0'9, Code).

add_bits(Bit, Before, After) :-
    After is Before \/ Bit.

add_entry(entry(Tag, Class, Lemma, Features, Cost), Index, Form, Position) :-
    Word is Position * 64 + Index,
    findall(Bit, ( member(Symbol, [Tag, Class]), symbol_bit(Symbol, Bit) ), Found),
    foldl(add_bits, Found, 0, Bits),
    assertz(reading(Position, Bits, Word, Cost)),
    assertz(described(Word, Form, Lemma, Tag, Class)),
    forall(member(Feature, Features), assertz(has(Word, Feature))).

find_joint(Position, joint(Kind, Position, From-To), Next) :-
    (   From = Position
    ;   separator(Mark),
        spelled([Mark], Position, From)
    ),
    conjunction(Words, Kind),
    spelled(Words, From, To),
    (   Next = To
    ;   second_opener(Kind, Opener),
        spelled([Opener], To, Next)
    ).
find_joint(Position, joint(list, Position, none), Next) :-
    separator(Mark),
    spelled([Mark], Position, Next),
    once(( conjunction(Words, _), spelled(Words, Later, _), Later > Next )).

spelled([], Position, Position).
spelled([Word|Words], Position, End) :-
    spelling(Position, Word),
    Position >= 0,
    Next is Position + 1,
    spelled(Words, Next, End).

%!  word_bits(+Position, -Bits:integer) is det.
%   Bits are all that the token may be. Past the end, only empty rules match.

word_bits(Position, Bits) :-
    (   bits(Position, Found)
    ->  Bits = Found
    ;   Bits = -0x8000000000000000
    ).

%!  entry(+Position, +Bits:integer, -Word, -Cost) is nondet.
%   Word is a reading of the token with one of the tags or classes of Bits.

entry(Position, Bits, Word, Cost) :-
    reading(Position, Own, Word, Cost),
    (   Bits =:= -1
    ->  true
    ;   Own /\ Bits =\= 0
    ).

%!  is_ahead(+Position, +Bits:integer) is semidet.
%   One of the eight tokens from Position on can have a tag or class of Bits.

is_ahead(Position, Bits) :-
    Last is Position + 7,
    between(Position, Last, Later),
    entry(Later, Bits, _, _),
    !.

%!  terminal_cost(+Position, -Cost) is det.
%   The Cost of matching this token with a terminal of the grammar.

terminal_cost(Position, Cost) :-
    (   joint(Position, joint(_, _, Position-_), _)
    ->  cost_of(conjunction_as_word, Cost)
    ;   Cost = 0
    ).

%!  form(+Word, ?Form) is semidet.
%!  lemma(+Word, ?Lemma) is semidet.
%!  tag(+Word, ?Tag) is semidet.
%!  class(+Word, ?Class) is semidet.
%   The word as written, its dictionary form, its Penn tag and its universal
%   class, all in lower case.

form(Word, Form)   :- described(Word, Form, _, _, _).
lemma(Word, Lemma) :- described(Word, _, Lemma, _, _).
tag(Word, Tag)     :- described(Word, _, _, Tag, _).
class(Word, Class) :- described(Word, _, _, _, Class).

%!  first_word(-Position) is multi.
%   Parsing starts at Position. A conjunction that opens the sentence joins nothing in it.

first_word(Position) :-
    conjunction([Word], _),
    spelled([Word], 0, Position).
first_word(0).

%!  at_end(+Position) is semidet.
%   Only closing punctuation is left from Position on.

at_end(Position) :-
    (   typed(Position, _)
    ->  is_stop(Position),
        Next is Position + 1,
        at_end(Next)
    ;   true
    ).

%!  is_stop(+Position) is semidet.
%   The token is punctuation that can close a sentence.

is_stop(Position) :-
    typed(Position, Text),
    split_string(Text, "", ".!?…;:", [""]).

%!  cost_of(+What, -Cost:integer) is det.
%   Cost is the penalty of this name.

cost_of(What, Cost) :-
    penalty(What, Amount),
    Cost is round(100 * Amount).

%!  words_text(+Positions:list, -Text:atom) is det.
%   Text is the tokens at Positions with spaces between. An atom stands for itself.

words_text(Positions, Text) :-
    maplist(shown, Positions, Words),
    atomic_list_concat(Words, ' ', Text).

shown(Position, Text) :-
    (   typed(Position, Typed)
    ->  Text = Typed
    ;   Text = Position
    ).
