package dev.rabinkarp.repeats;

/**
 * How much text documents share with others.
 *
 * @param coverage the text in k-grams that another document holds, however many do
 * @param common the code points in k-grams that more documents hold than the question allowed
 */
public record Sharing(Coverage coverage, long common) {}
