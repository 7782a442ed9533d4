import snowball from "snowball-stemmers";

export function snowballStemmer(language: string): (word: string) => string {
  const stemmer = snowball.newStemmer(language);
  return (word) => stemmer.stem(word);
}
