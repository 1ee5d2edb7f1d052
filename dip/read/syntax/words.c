#include "read/syntax/words.h"

static const char square_root[] = "is not a polynomial; for sqrt(2), use a new variable s with the "
                                  "equation s^2 = 2 and the condition s >= 0",
                  other_root[] = "is not a polynomial; for the n-th root of x, use a new real "
                                 "variable s with s^n = x, and s >= 0 if n is even",
                  absolute[] = "is not a polynomial; for abs(x), use a new variable s with the "
                               "equation s^2 = x^2 and the condition s >= 0",
                  smaller[] = "is not a polynomial; for min(a, b), use a new variable m with "
                              "(m - a)*(m - b) = 0 and the conditions m <= a, m <= b",
                  larger[] = "is not a polynomial; for max(a, b), use a new variable m with "
                             "(m - a)*(m - b) = 0 and the conditions m >= a, m >= b",
                  angle[] = "is not a polynomial; use new variables s and c for sin(x) and cos(x), "
                            "and add the equation s^2 + c^2 = 1";

static const dpl_word words[] = {
    {"sqrt", DPL_WORD_CALL, .cause = square_root, .kind = DPL_CALL_ROOT, .index = 2},
    {"cbrt", DPL_WORD_CALL, .cause = other_root, .kind = DPL_CALL_ROOT, .index = 3},
    {"cuberoot", DPL_WORD_CALL, true, .cause = other_root, .kind = DPL_CALL_ROOT, .index = 3},
    {"root surd", DPL_WORD_NTH_ROOT, .cause = other_root},
    {"real_root nthroot real_nth_root", DPL_WORD_NTH_ROOT, true, .cause = other_root},
    {"abs", DPL_WORD_CALL, .cause = absolute, .kind = DPL_CALL_ABS},
    {"fabs realabs", DPL_WORD_CALL, true, .cause = absolute, .kind = DPL_CALL_ABS},
    {"min min_symbolic", DPL_WORD_EXTREME, true, .cause = smaller, .kind = DPL_CALL_MIN},
    {"max max_symbolic", DPL_WORD_EXTREME, true, .cause = larger, .kind = DPL_CALL_MAX},
    {"sin", DPL_WORD_CALL, .cause = angle, .kind = DPL_CALL_SIN},
    {"cos", DPL_WORD_CALL, .cause = angle, .kind = DPL_CALL_COS},
    {"tan", DPL_WORD_CALL, .cause = angle, .kind = DPL_CALL_TAN},
    {"csc", DPL_WORD_CALL, .cause = angle, .kind = DPL_CALL_SIN, .reciprocal = true},
    {"sec", DPL_WORD_CALL, .cause = angle, .kind = DPL_CALL_COS, .reciprocal = true},
    {"cot", DPL_WORD_CALL, .cause = angle, .kind = DPL_CALL_TAN, .reciprocal = true},
    {"pow power", DPL_WORD_POWER, .is_soft = true},
    {"rational fraction", DPL_WORD_QUOTIENT, .is_soft = true},
    {"frac dfrac tfrac cfrac", DPL_WORD_FRACTION, .is_soft = true},
    {"s qq zz integer sympify expand simplify factor together", DPL_WORD_SAME, .is_soft = true},
    {"pi π", DPL_WORD_PI,
     .cause = "is not a rational number, and has its meaning only inside sin, cos and tan; write a "
              "decimal, or declare it as a parameter or a variable"},
    {"sinh cosh tanh coth",
     .cause = "is not a polynomial; if x stands nowhere else, use a new variable u > 0 for exp(x), "
              "with sinh(x) = (u - 1/u)/2 and cosh(x) = (u + 1/u)/2"},
    {"exp", .cause = "is not algebraic; if x stands nowhere else, use a new variable u > 0 for "
                     "exp(x), and write a decimal for a constant"},
    {"log ln log2 log10",
     .cause =
         "is not algebraic; if x stands nowhere else, use a new variable for log(x), and write "
         "a decimal for a constant"},
    {"asin acos atan arcsin arccos arctan",
     .cause = "is not algebraic; for asin(x), use a new angle a with sin(a) = x, and keep the "
              "solutions with a in the range of asin; likewise for acos and atan"},
    {"rootof", .cause = "is not read; use a new variable and add its polynomial as an equation"},
    {"nan inf infinity", .cause = "is not a number that an equation can hold"},
    {"mod", .cause = "is not an operator here; to work modulo a prime p, add the line "
                     "'characteristic: p'"},
    {"or", .cause = "is not read; for a = 0 or b = 0, write a*b = 0"},
};

const dpl_word *dpl_word_find(const char *name, size_t length) {
    for (size_t i = 0; i < DPL_LENGTH(words); i++)
        if (dpl_word_is_among(name, length, words[i].words))
            return &words[i];
    return NULL;
}

bool dpl_is_declaration(const dpl_source *source, dpl_token token) {
    if (token.kind != DPL_TOKEN_NAME || !source->dialect.has_keywords)
        return false;
    dpl_token next = dpl_token_after(source, token);
    /* "characteristic = 7" must not become an equation in a variable of that name. */
    if (dpl_token_is_equals(next) || dpl_token_starts_operand(next))
        return !next.starts_line && !source->dialect.is_code &&
               dpl_token_is_word(source, token, "variables parameters characteristic");
    return next.kind == DPL_TOKEN_COLON &&
           dpl_token_is_word(source, token,
                             DPL_VARIABLE_WORDS " " DPL_PARAMETER_WORDS " " DPL_CHARACTERISTIC_WORDS
                                                " imaginary extension field"
                                                " title equations polynomials");
}
