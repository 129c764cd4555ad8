package dev.navsmith.testkit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Skips a test, or a class of tests, when there is no {@link Corpus}. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(
    named = "NAVSMITH_CORPUS",
    matches = ".+",
    disabledReason = "NAVSMITH_CORPUS is not set")
public @interface NeedsCorpus {}
