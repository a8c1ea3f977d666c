const loading = document.getElementById('loading')!;
const failure = document.getElementById('failure')!;

/** Shows or hides the notice of a load. Either way, an earlier failure goes. */
export function setLoading(isLoading: boolean): void {
  loading.hidden = !isLoading;
  failure.hidden = true;
}

export function showFailure(title: string, message: string, retry: () => void): void {
  failure.querySelector('h2')!.textContent = title;
  failure.querySelector('p')!.textContent = message;
  failure.querySelector('button')!.onclick = retry;
  loading.hidden = true;
  failure.hidden = false;
}
